/** The stack's output that names a variable's secret, such as PasswordSecret for GRANARY_PASSWORD. */
export function secretOutput(variable: string): string {
  const name = variable.slice("GRANARY_".length);
  return `${name[0]}${name.slice(1).toLowerCase()}Secret`;
}
