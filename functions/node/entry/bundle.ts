/** The command and its scan threads are one bundle, so that they share compiled code. */
export function cli(): void {
  void import("../cli/main.ts");
}

export function thread(): void {
  void import("../thread.ts");
}
