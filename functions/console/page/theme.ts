/** Light or dark: the system's, until the user chooses. */
import { recall, remember } from "./memory.ts";

const { dataset } = document.documentElement;

export function restoreTheme(): void {
  dataset.theme = recall("theme") ?? "system";
}

export function toggleTheme(): void {
  const isDark =
    dataset.theme === "system"
      ? matchMedia("(prefers-color-scheme: dark)").matches
      : dataset.theme === "dark";
  dataset.theme = isDark ? "light" : "dark";
  remember("theme", dataset.theme);
}
