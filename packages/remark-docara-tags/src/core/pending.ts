import {isThenable} from 'docara-tag-registry/internal'

/** A value, or a promise of it only where something has had to wait. */
export type Pending<Value> = Value | Promise<Value>

export function isPending<Value>(value: Pending<Value>): value is Promise<Value> {
  return isThenable(value)
}

/** Goes on at once with a value, and later with a promise. */
export function then<Value, Result>(value: Pending<Value>, next: (value: Value) => Pending<Result>): Pending<Result> {
  return isPending(value) ? value.then(next) : next(value)
}
