const b = require("@babel/core"),
  p = require("match-syntax/babel"),
  { transform } = require("match-syntax");
const S = `// before
function size(x) {
  return match (x) {
    // above an arm
    Some(n) if isBig(n) => big(/* in a body */ n),
    Some(_) => small({ x }),
    None => none(\`\${x}\`),
  };
}
function g(x){
 const y = match (x) {
   [1, a] => one(a),
   {b} => two(b),
   [2, a] => {
     three(a);
     four(a)
   }
   _ => five(),
 };
 if (let Some(a) = y && a > 1) {
   six();
 } else {
   seven();
 }
 const [q] = y else {
   return eight();
 };
 return nine(q);
}
after("é😀"); // after
`;
console.log(transform(S, { filename: "a.js" }).code.split("function _noM")[0]);
console.log(
  b
    .transformSync(S, { plugins: [p], retainLines: true })
    .code.split("\n")
    .map((l, i) => i + 1 + " " + l.slice(0, 150))
    .join("\n"),
);
