/** For the `checkInvariant` methods, which tests call. */
export function assert(isTrue: boolean, fault: string): void {
  if (!isTrue) throw new Error(fault);
}
