// TypeScript prints a union in the order of its own ids, which differs between versions and even between runs.

const TOKEN = /"(?:[^"\\]|\\.)*"|`(?:[^`\\]|\\.)*`|=>| \| | extends | \? |[\w$]+|[^]/g;
const OPENERS = new Set("([{<");
const CLOSERS = new Set(")]}>");
const SEPARATORS = new Set([",", ";", ":", "=>", " extends ", " ? "]);

/** A type's text with the members of each union sorted, `null` and `undefined` last. */
export function withSortedUnions(text: string): string {
  const outer: Level[] = [];
  let level = new Level();
  for (const [token] of text.matchAll(TOKEN)) {
    if (OPENERS.has(token)) {
      level.add(token);
      outer.push(level);
      level = new Level();
    } else if (CLOSERS.has(token) && outer.length > 0) {
      const inner = level.finish();
      level = outer.pop()!;
      level.add(inner + token);
    } else if (SEPARATORS.has(token)) {
      level.separate(token);
    } else if (token === " | ") {
      level.startMember();
    } else {
      level.add(token);
    }
  }
  return outer.length === 0 ? level.finish() : text;
}

/** The text inside one pair of brackets. */
class Level {
  private done = "";
  private members = [""];

  add(text: string): void {
    this.members[this.members.length - 1] += text;
  }

  startMember(): void {
    this.members.push("");
  }

  separate(separator: string): void {
    this.done = this.finish() + separator;
    this.members = [""];
  }

  finish(): string {
    const indent = this.members[0]!.startsWith(" ") ? " " : "";
    if (this.members.length === 1) return this.done + this.members[0];
    const sorted = this.members
      .map((member) => ({ text: member.trim(), key: sortKey(member.trim()) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
    return this.done + indent + sorted.map(({ text }) => text).join(" | ");
  }
}

function sortKey(member: string): string {
  const group = member === "null" || member === "undefined" ? 1 : 0;
  return group + member.replace(/\d+/g, (digits) => digits.padStart(24, "0"));
}
