import { variants } from "match-syntax/data";

export type Value = number | boolean;
export type Operator = "+" | "-" | "*" | "/" | "<" | "==";

export type Expr =
  | { _tag: "Literal"; value: Value }
  | { _tag: "Name"; value: string }
  | { _tag: "Binary"; value: [left: Expr, operator: Operator, right: Expr] }
  | { _tag: "Let"; name: string; bound: Expr; body: Expr }
  | { _tag: "If"; test: Expr; yes: Expr; no: Expr };

export const Expr = variants<Expr>()({ Literal: "value", Name: "value", Binary: "tuple", Let: "fields", If: "fields" });
