/** Ends a script here if it was run with --help. */
export function offerHelp(text: string): void {
  if (!process.argv.some((argument) => argument === "--help" || argument === "-h")) return;
  console.log(text.trim());
  process.exit(0);
}
