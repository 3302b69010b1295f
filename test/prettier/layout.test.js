const { formatAll } = require("./support/format.js");

/** Each source, with its options. The snapshots pair them with what is printed. */
const SAMPLES = {
  "one arm a line, in the user's brackets": [
    `const a = match(x){Some(n)if n>5=>'big',

    None=>{log()},_=>{}}, b = match(x,y)<(0,_)=>1,_=>2>;
    match(x){0=>throw new Error('zero'),_=>({a:1})};
    const never = match (x) {};`,
  ],
  "every pattern": [
    `match(x){|_! =>0,mut a@(1|2)=>0,- 2.50|0XFF|10n|\`a\`=>0,1 ..= 5|1 ... 5|65 ..|..0|'a'..='z'=>0,
    [a,..,b]|[a,...b]|[b@..,a]=>0,(a,)|(a,..)=>0,()|[]|{}=>0,{kind:'c',r,'b-c':q,'d':_,0:z,[KEY]:y,..}=>0,
    {a?,b?:1,c=1,d!,mut e,...rest}=>0,ns.Message::Move{x}|Rgb(x,_,)=>0,is   string|is geo.Point{y:0}|this.mode=>0}`,
  ],
  "long alternatives, patterns, guards and bodies": [
    `const a = match (event) {
      Event::PointerDown | Event::PointerMove | Event::PointerUp | Event::PointerCancel | Event::Wheel => 1,
      Some({ kind: "rectangle", width: firstLongName, height: secondLongName, colour: Color.Red }) => 2,
      { key: "ArrowUp" | "ArrowDown" | "ArrowLeft" | "ArrowRight" | "PageUp" | "PageDown" | "Home" } => 3,
      Resize { width, height } if width > minimumWidthOfTheWindow && height > minimumHeightOfTheWindow => 4,
      Key(key) => dispatch({ type: "key", key, repeated: false, modifiers: currentModifiers(), at: now() }),
      _ => theFirstOfSeveralLongOperands + theSecondOfSeveralLongOperands + theThirdOperand,
    };
    const b = event matches Event::PointerDown | Event::PointerMove | Event::PointerUp | Event::Wheel;`,
  ],
  "patterns in other places": [
    `if(let Some(user)=find(id)&&user.active&&let[first,..]=(user.roles??defaultRolesOfAUser)){}else if(let x! =y)z
    while(let top! =stack.pop()){}
    const Ok(config):Loaded=load()else{throw failure}
    let|[a,b]=pair
    for await(const(index,[first,..,last])of rows){}
    class A{m(@inject() (w,h):Size,Wrapper(id)=fallback){}}
    xs.filter((Some(x))=>x matches Some(n)if n>5)`,
  ],
  "a match hugs as an object does": [
    `run(first, match (x) { _ => 1 }); xs.map(x => match (x) { _ => 1 });
    const text = \`a \${match(x){A=>1,_=>2}} b\`;`,
  ],
  JSX: [
    `const a = <p title={match (x) { _ => "a" }}>{match (x) < Some(n) => <b>{n}</b>, None => <ul><li>one</li><li>two</li></ul> >}</p>;`,
    { filepath: "file.jsx" },
  ],
  "parentheses that are needed, and no others": [
    `(match (x) { _ => 1 }) + 1; (match (x) { _ => 1 }); (match (x) { _ => 1 }).y;
    use((a matches A) && b, (a matches A if g) && b, !(a matches A), (a || b) matches A, a matches A if (b ? c : d));
    match (x) { A if (y => y) => (1), B if (ok) => ({}).y, C if (c ? (() => 1) : 2) => (a, b) }`,
  ],
  "comparisons in angle brackets": [
    `match (x) < A => (a > b), B => (a > matches.length), C => (theFirstOfSeveralLongOperands > theSecondOfSeveralLongOperands.length + 1000) >`,
    { trailingComma: "none" },
  ],
  "a bar where the arms would be type arguments": [
    `const a = match (p) < | (a, b) => [b, a] >;
    const b = match (p) < (a, b) => c => a >;
    const c = match (p) < (a, b) => a + b >;`,
  ],
  comments: [
    `match (/* subject */ x) { // after the bracket
      // before an arm
      A => 1, // after an arm
      B // after an alternative
      // before an alternative
      | C => // before a body
        2,
      D => // before a block
      {}
      [a, // in a list
       /* inline */ b] if /* guard */ ok => 3,
      Some(/* alone */) => 4,
      // last
    }
    match (x) { /* no arms */ }`,
  ],
  "prettier-ignore": [
    `match (x) {
      // prettier-ignore
      [1,   0] => [0,  1],
      [0,   1] => [1,  0],
    }
    // prettier-ignore
    match (x) { A=>1 }
    const a = {
      // prettier-ignore
      b: match (x) { A=>1 },
      c: y && /* prettier-ignore */ (x   matches A if z),
    };`,
  ],
  "no semicolons": [
    `const Ok(a) = r else { throw r };
    [1].map(f); match (x) { _ => { f(); 'value' } }; (match (x) { _ => 1 }).y; const b = x matches None; (f || g)();`,
    { semi: false },
  ],
  "other options": [
    `match (x) { { 'a-b': "c", d: 1, e } => 1, (a,) => 2 }`,
    { singleQuote: true, quoteProps: "consistent", bracketSpacing: false, useTabs: true, trailingComma: "none" },
  ],
  "an embedded language": ["match (x) { _ => css`a{color:${match (y) { _ => 1 }}}` }"],
  Markdown: ["```ts\nmatch (x) { 0 => break, _ => 1 }\n```", { filepath: "README.md" }],
};

const entries = Object.entries(SAMPLES);
let results;
beforeAll(() => (results = formatAll(entries.map(([, [source, options]]) => ({ source, ...options })))));

test.each(entries.map(([name, [source]], index) => [name, source, index]))("%s", (_name, source, index) => {
  const { once, twice, error } = results[index];
  expect(error).toBeUndefined();
  expect(twice).toBe(once);
  expect(`${source}\n\n--- becomes ---\n\n${once}`).toMatchSnapshot();
});
