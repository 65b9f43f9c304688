/** A project's code that takes this long is taken to hang. */
export const patienceSeconds = 20
