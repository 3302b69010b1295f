// Where in a host grammar's scopes an expression can stand.

/** Scopes in which `match (x) {` is something else, each with those inside it that hold code again. */
const NOT_CODE = {
  string: ["meta.template.expression"],
  "meta.jsx.children": ["meta.embedded.expression"],
  "meta.class": ["meta.block", "meta.field.declaration"],
  "meta.method.declaration": ["meta.block"],
  "meta.objectliteral": ["meta.object.member", "meta.block"],
};

/** A selector cannot ask for the innermost scope, so each depth of nesting is spelled out. */
const DEPTHS = [1, 2, 3, 4];

export function codeSelector(hostScope) {
  const excluded = Object.entries(NOT_CODE).flatMap(([outer, inner]) =>
    DEPTHS.map((depth) => {
      const path = Array(depth).fill(outer).join(" ");
      return `-(${path} ${inner.map((scope) => `-(${path} ${scope})`).join(" ")})`;
    }),
  );
  // `source.js` also selects `source.js.jsx`, which has a grammar of its own.
  return `L:${hostScope} -${hostScope}.jsx -comment ${excluded.join(" ")}`;
}
