/** A value, or a promise of it only where something has had to wait. */
export type Pending<Value> = Value | Promise<Value>

/** Goes on at once with a value, and later with a promise. */
export function then<Value, Result>(value: Pending<Value>, next: (value: Value) => Pending<Result>): Pending<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}
