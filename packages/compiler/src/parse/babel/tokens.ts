// The part of Babel's tokens that the grammar sees.
export {
  tokenCanStartExpression,
  tokenIsIdentifier,
  tt,
  type Draft,
  type Position,
  type Token,
  type TokenType,
} from "./internals.js";
