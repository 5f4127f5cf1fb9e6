import { copyShort } from "./element";

/** Appends `length` bytes that start `distance` back, and so may overlap the new ones. Writes up to 16 too many. */
export function copyBackReference(out: usize, distance: usize, length: usize): void {
  if (distance >= 16 || distance >= length) copyShort(out, out - distance, length);
  else for (const end = out + length; out < end; out++) store<u8>(out, load<u8>(out - distance));
}
