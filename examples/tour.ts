type Option<T> = { _tag: "Some"; value: T } | { _tag: "None" };

function size(x: Option<number>): string {
  return match (x) <
    Some(n) if n > 5 => "big",
    Some(_) => "small",
    None => "none",
  >;
}

function parse(line: string): Option<number> {
  return match (line.split(" ")) {
    ["add", a, b] => ({ _tag: "Some", value: Number(a) + Number(b) }),
    ["count", ...words] => ({ _tag: "Some", value: words.length }),
    _ => ({ _tag: "None" }),
  };
}

for (const line of ["add 3 4", "count a b", "hello"]) {
  console.log(`${line}: ${size(parse(line))}`);
}
