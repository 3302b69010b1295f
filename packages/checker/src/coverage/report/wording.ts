const MAX_QUOTED_LENGTH = 100;

/** Code in a message: in backticks, on one line, and cut short when it is long. */
export function code(text: string): string {
  const line = text.replace(/\s*[\n\r\u2028\u2029]\s*/g, " ");
  const shown = line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH - 1)}…` : line;
  return /^`[^`]*`$/.test(shown) ? shown : `\`${shown}\``;
}

/** "a", "a and b", "a, b and c" */
export function listed(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
