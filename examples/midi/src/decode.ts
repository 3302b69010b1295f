import { Err, Ok, type Result } from "match-syntax/data";

export type Message =
  | { _tag: "NoteOn"; channel: number; key: number; velocity: number }
  | { _tag: "NoteOff"; channel: number; key: number }
  | { _tag: "Control"; channel: number; controller: number; level: number }
  | { _tag: "Program"; channel: number; program: number }
  | { _tag: "PitchBend"; channel: number; amount: number }
  | { _tag: "Exclusive"; maker: number; data: number[] }
  | { _tag: "Other"; status: number };

/** A status byte, which has its top bit set, and then its data bytes. */
type Packet = number[];

export function decode(bytes: Iterable<number>): Result<Message, Packet>[] {
  return splitPackets(bytes).map(decodePacket);
}

function splitPackets(bytes: Iterable<number>): Packet[] {
  const packets: Packet[] = [];
  let open: Packet = [];
  for (const byte of bytes) {
    match (open, byte) {
      // A real-time message may interrupt any other.
      (_, 0xf8..=0xff) => packets.push([byte]),
      ([0xf0, ..], 0xf7) => open.push(byte),
      ([], _) | (_, 0x80..) => packets.push((open = [byte])),
      // Running status: more data after a whole message repeats its status.
      ([status @ (0x80..=0xbf | 0xe0..=0xef), _, _] | [status @ 0xc0..=0xdf, _], _) => {
        packets.push((open = [status, byte]));
      }
      _ => open.push(byte),
    }
  }
  return packets;
}

function decodePacket(packet: Packet): Result<Message, Packet> {
  const channel = (packet[0] & 0x0f) + 1;
  return match (packet) {
    [0x80..=0x8f, key, _] | [0x90..=0x9f, key, 0] => Ok({ _tag: "NoteOff", channel, key }),
    [0x90..=0x9f, key, velocity] => Ok({ _tag: "NoteOn", channel, key, velocity }),
    [0xb0..=0xbf, controller, level] => Ok({ _tag: "Control", channel, controller, level }),
    [0xc0..=0xcf, program] => Ok({ _tag: "Program", channel, program }),
    [0xe0..=0xef, low, high] => Ok({ _tag: "PitchBend", channel, amount: (high << 7) + low - 0x2000 }),
    [0xf0, maker, data @ .., 0xf7] => Ok({ _tag: "Exclusive", maker, data }),
    [status @ (0xa0..=0xaf | 0xd0..=0xdf | 0xf1..=0xff), ..] => Ok({ _tag: "Other", status }),
    _ => Err(packet),
  };
}
