import { match as tsMatch } from "ts-pattern";

export const vocabulary = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

export function makeInput({ pick }) {
  return pick([...vocabulary, "TRACE"]);
}

export function withMatch(method) {
  return match (method) {
    "GET" | "HEAD" => 1,
    "POST" => 2,
    "PUT" | "PATCH" => 3,
    "DELETE" => 4,
    "OPTIONS" => 5,
    _ => 0,
  };
}

export function byHand(method) {
  switch (method) {
    case "GET":
    case "HEAD":
      return 1;
    case "POST":
      return 2;
    case "PUT":
    case "PATCH":
      return 3;
    case "DELETE":
      return 4;
    case "OPTIONS":
      return 5;
    default:
      return 0;
  }
}

export function withTsPattern(method) {
  return tsMatch(method)
    .with("GET", "HEAD", () => 1)
    .with("POST", () => 2)
    .with("PUT", "PATCH", () => 3)
    .with("DELETE", () => 4)
    .with("OPTIONS", () => 5)
    .otherwise(() => 0);
}
