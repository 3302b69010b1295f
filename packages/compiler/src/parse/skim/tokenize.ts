// Splits a file into tokens without parsing it, and gives up wherever only a parser could tell.
import { endsOperand, Token, WORDS, type Kind } from "./token.js";

const LINE_BREAK = /[\n\r\u2028\u2029]/;
const REST_OF_LINE = /.*/y;
const STRING = /"[^"\\\n\r]*(?:\\(?:\r\n|[^])[^"\\\n\r]*)*"|'[^'\\\n\r]*(?:\\(?:\r\n|[^])[^'\\\n\r]*)*'/y;
const NUMBER = /\d[\d_]*\.?\w*/y;
const REGEXP = /\/(?:[^\\/[\n\r]|\\.|\[(?:[^\\\]\n\r]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*/y;
const TYPE_PARAMETERS = /<\s*(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=>/])/y;
const JSX_ATTRIBUTES = /(?:[\s\w$.:=\u0080-\uffff-]+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/)*/y;
const JSX_TEXT = /[^<>{}]*/y;
const JSX_CLOSING_TAG = /<\/[\s\w$.:\u0080-\uffff-]*>/y;

const WORDS_BY_HASH = new Map(WORDS.map((word) => [[...word].reduce((h, c) => mix(h, c.charCodeAt(0)), 0), word]));
const IS_NAME_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => +/[\w$#]/.test(String.fromCharCode(code)));

function mix(hash: number, code: number): number {
  return (hash * 31 + code) & 0xffffff;
}

function isNameCharacter(code: number): boolean {
  return code < 128 ? IS_NAME_CHARACTER[code] === 1 : code >= 128 && !/\s/.test(String.fromCharCode(code));
}

/** The token that starts the file, or nothing if the text is unbalanced or can be split in two ways. */
export function tokenize(text: string, hasJsx: boolean): Token | undefined {
  const tokenizer = new Tokenizer(text, hasJsx);
  return tokenizer.readFile() ? tokenizer.first : undefined;
}

/** Each `read…` method returns false to give up. */
class Tokenizer {
  readonly first = new Token("start", "", 0, true);
  #last = this.first;
  #parent = this.first;
  #offset = 0;
  #startsLine = true;

  constructor(
    readonly text: string,
    readonly hasJsx: boolean,
  ) {}

  readFile(): boolean {
    if (/^\uFEFF?#!/.test(this.text)) this.#skip(REST_OF_LINE);
    return this.#readCode() && this.#offset === this.text.length && this.#add("end", 0);
  }

  /** Reads up to a bracket that closes none of its own, or the end of the file. */
  #readCode(): boolean {
    const { text } = this;
    const outer = this.#parent;
    while (this.#offset < text.length) {
      const code = text.charCodeAt(this.#offset);
      if (code === 32 || code === 9) this.#offset++;
      else if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) {
        this.#offset++;
        this.#startsLine = true;
      } else if (code >= 48 && code <= 57) this.#readLiteral(NUMBER);
      else if (isNameCharacter(code)) this.#readName();
      else if (code === 125 && this.#parent === outer) break;
      else if (!this.#readPunctuation()) return false;
    }
    return this.#parent === outer;
  }

  #readName(): void {
    const { text } = this;
    const start = this.#offset;
    let [end, hash] = [start, 0];
    while (end < text.length && isNameCharacter(text.charCodeAt(end))) hash = mix(hash, text.charCodeAt(end++));
    const known = this.#last.kind === "." ? undefined : WORDS_BY_HASH.get(hash);
    const word = known?.length === end - start && text.startsWith(known, start) ? known : "";
    this.#add(word === "null" || word === "true" || word === "false" ? "literal" : "name", end - start, word);
  }

  #readPunctuation(): boolean {
    const character = this.text[this.#offset]!;
    const next = this.text[this.#offset + 1];
    const isDoubled = next === character;
    switch (character) {
      case "(":
      case "{":
      case "[":
        return this.#open(character);
      case ")":
        return this.#close("(", character);
      case "}":
        return this.#close("{", character);
      case "]":
        return this.#close("[", character);
      case ".":
        if (!isDoubled) return this.#add(".", 1);
        return this.text[this.#offset + 2] === "." ? this.#add("...", 3) : this.#add("..", 2);
      case ",":
      case ";":
      case "!":
      case ">":
      case "@":
        return this.#add(character, 1);
      case "=":
        return next === ">" ? this.#add("=>", 2) : isDoubled ? this.#add("operator", 2) : this.#add("=", 1);
      case ":":
        return isDoubled ? this.#add("::", 2) : this.#add(":", 1);
      case '"':
      case "'":
        return this.#readLiteral(STRING);
      case "/":
        return isDoubled ? this.#skip(REST_OF_LINE) : next === "*" ? this.#readComment() : this.#readSlash();
      case "|":
      case "&":
      case "?":
        return isDoubled ? this.#add("operator", 2) : this.#add(character, 1);
      case "+":
      case "-":
        // `-->` starts a comment in a script, as `<!--` does.
        if (isDoubled) return !(this.#startsLine && this.#at("-->")) && this.#add("++", 2);
        return this.#add(character === "-" ? "-" : "operator", 1);
      case "<":
        return isDoubled || next === "=" ? this.#add("operator", 2) : !this.#at("<!--") && this.#readAngle();
      case "`":
        return this.#readTemplate();
      default:
        if (/\s/.test(character)) return ++this.#offset > 0;
        return "*%^~".includes(character) && this.#add("operator", 1);
    }
  }

  #open(kind: Kind): true {
    this.#add(kind, 1);
    this.#parent = this.#last;
    return true;
  }

  #close(opening: Kind, kind: Kind): boolean {
    const open = this.#parent;
    this.#parent = open.parent;
    this.#add(kind, 1, "", open);
    open.partner = this.#last;
    return open.kind === opening;
  }

  /** The code between braces in a template or in JSX. */
  #readEmbeddedCode(): boolean {
    return this.#open("${") && this.#readCode() && this.#at("}") && this.#close("${", "}");
  }

  #readComment(): boolean {
    const end = this.text.indexOf("*/", this.#offset + 2);
    this.#startsLine ||= LINE_BREAK.test(this.text.slice(this.#offset, end));
    this.#offset = end + 2;
    return end >= 0;
  }

  /** A statement can end at a line break, as `let x` does. */
  #followsOperand(): Token["endsOperand"] {
    const answer = this.#last.endsOperand;
    return answer === "yes" && this.#startsLine ? "unsure" : answer;
  }

  #readSlash(): boolean {
    const followsOperand = this.#followsOperand();
    if (followsOperand === "no") return this.#readLiteral(REGEXP);
    return (followsOperand === "yes" || !this.#skip(REGEXP)) && this.#add("operator", 1);
  }

  #readAngle(): boolean {
    const followsOperand = this.#followsOperand();
    TYPE_PARAMETERS.lastIndex = this.#offset;
    if (!this.hasJsx || followsOperand === "yes" || TYPE_PARAMETERS.test(this.text)) return this.#add("<", 1);
    return followsOperand === "no" && this.#add("literal", 0) && this.#readElement() && this.#add("literal", 0);
  }

  #readTemplate(): boolean {
    this.#add("literal", 1);
    while (this.#skip(TEMPLATE_TEXT) && this.#at("${")) {
      this.#offset++;
      if (!this.#readEmbeddedCode()) return false;
    }
    return this.#at("`") && this.#add("literal", 1);
  }

  #readElement(): boolean {
    this.#offset++;
    if (!this.#readJsxText(JSX_ATTRIBUTES)) return false;
    if (this.#eat("/>")) return true;
    if (!this.#eat(">")) return false;
    while (this.#readJsxText(JSX_TEXT) && this.#at("<")) {
      if (this.#at("</")) return this.#skip(JSX_CLOSING_TAG);
      if (!this.#readElement()) break;
    }
    return false;
  }

  /** Reads `text`, and the code in braces within it. */
  #readJsxText(text: RegExp): boolean {
    while (this.#skip(text) && this.#at("{")) if (!this.#readEmbeddedCode()) return false;
    return true;
  }

  #readLiteral(literal: RegExp): boolean {
    return this.#skip(literal) && this.#add("literal", 0);
  }

  #at(text: string): boolean {
    return this.text.startsWith(text, this.#offset);
  }

  #eat(text: string): boolean {
    if (!this.#at(text)) return false;
    this.#offset += text.length;
    return true;
  }

  #skip(sticky: RegExp): boolean {
    sticky.lastIndex = this.#offset;
    if (!sticky.test(this.text)) return false;
    this.#offset = sticky.lastIndex;
    return true;
  }

  #add(kind: Kind, length: number, word = "", partner?: Token): true {
    this.#offset += length;
    const token = new Token(kind, word, this.#offset, this.#startsLine, this.#last, this.#parent);
    if (partner) token.partner = partner;
    token.endsOperand = endsOperand(token);
    this.#last = this.#last.next = token;
    this.#startsLine = false;
    return true;
  }
}
