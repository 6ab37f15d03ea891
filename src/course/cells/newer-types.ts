const TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64".split(" ");

/** Declares the methods that Node 20 has beyond ES2022, where the cells' type checker stops. */
export const NEWER_TYPES = `
interface Copying<T, Copy> {
  findLast(test: (value: T, index: number, array: Copy) => unknown, self?: any): T | undefined;
  findLastIndex(test: (value: T, index: number, array: Copy) => unknown, self?: any): number;
  /** A sorted copy. For numbers in increasing order, pass (a, b) => a - b. */
  toSorted(compare?: (a: T, b: T) => number): Copy;
  toReversed(): Copy;
  with(index: number, value: T): Copy;
}
interface CopyingArray<T> extends Copying<T, T[]> {
  toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];
}
declare global {
  interface Array<T> extends CopyingArray<T> {}
  interface ReadonlyArray<T> extends CopyingArray<T> {}
  ${TYPED_ARRAYS.map((it) => `interface ${it}Array extends Copying<number, ${it}Array> {}`).join("\n")}
  interface BigInt64Array extends Copying<bigint, BigInt64Array> {}
  interface BigUint64Array extends Copying<bigint, BigUint64Array> {}
  interface String { isWellFormed(): boolean; toWellFormed(): string }
  interface RegExp { readonly unicodeSets: boolean }
  interface ArrayBufferConstructor { new (length: number, options: object): any }
  interface SharedArrayBufferConstructor { new (length: number, options: object): any }
  namespace Intl {
    var getCanonicalLocales: any, supportedValuesOf: any;
    interface NumberFormat { formatRange: any; formatRangeToParts: any }
  }
}
export {};`;
