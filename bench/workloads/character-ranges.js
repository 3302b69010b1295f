import { match as tsMatch, P } from "ts-pattern";

export const vocabulary = ["letter", "digit", "space", "other"];

export function makeInput({ pick }) {
  return pick([..."const total_2 = Price * (19 + tax);\n"]);
}

export function withMatch(character) {
  return match (character) {
    "a"..="z" | "A"..="Z" | "_" => "letter",
    "0"..="9" => "digit",
    " " | "\n" => "space",
    _ => "other",
  };
}

export function byHand(character) {
  const code = character.charCodeAt(0);
  if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95) return "letter";
  if (code >= 48 && code <= 57) return "digit";
  if (code === 32 || code === 10) return "space";
  return "other";
}

export function withTsPattern(character) {
  return tsMatch(character)
    .with(P.string.regex(/^[a-zA-Z_]$/), () => "letter")
    .with(P.string.regex(/^[0-9]$/), () => "digit")
    .with(" ", "\n", () => "space")
    .otherwise(() => "other");
}
