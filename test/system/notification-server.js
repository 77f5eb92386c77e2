// A private D-Bus with a notification server on it that speaks just enough of the wire protocol.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';

const [CALL, REPLY] = [1, 2];
const [PATH, MEMBER, REPLY_SERIAL, DESTINATION, SENDER, SIGNATURE] = [1, 3, 5, 6, 7, 8];
const FIELD_TYPES = { [PATH]: 'o', [REPLY_SERIAL]: 'u', [SIGNATURE]: 'g' };

const aligned = (size, to) => Math.ceil(size / to) * to;
const padded = (bytes, to) => Buffer.concat([bytes], aligned(bytes.length, to));
const uint = (value) => Buffer.from(Uint32Array.of(value).buffer);
const string = (text) => Buffer.concat([uint(text.length), Buffer.from(`${text}\0`)]);
const signature = (text) => Buffer.from(`${String.fromCharCode(text.length)}${text}\0`);

function encode(kind, serial, fields, body = Buffer.alloc(0)) {
  const header = Object.entries(fields).reduce((before, [code, value]) => {
    const type = FIELD_TYPES[code] ?? 's';
    const content = ({ u: uint, g: signature }[type] ?? string)(value);
    return Buffer.concat([padded(before, 8), Buffer.of(Number(code)), signature(type), content]);
  }, Buffer.alloc(0));
  const sizes = [body.length, serial, header.length].map(uint);
  return Buffer.concat([Buffer.of(0x6c, kind, 0, 1), ...sizes, padded(header, 8), body]);
}

/** The first message in `bytes`, or null if it is not all there. */
function decode(bytes) {
  if (bytes.length < 16) return null;
  const headerEnd = 16 + bytes.readUInt32LE(12);
  const size = aligned(headerEnd, 8) + bytes.readUInt32LE(4);
  if (bytes.length < size) return null;
  const fields = {};
  for (let at = 16; at < headerEnd;) {
    const type = String.fromCharCode(bytes[at + 2]);
    const start = at + (type === 'g' ? 5 : 8);
    const end = type === 'u' ? start : bytes.indexOf(0, start) + 1;
    fields[bytes[at]] = bytes.toString('utf8', start, end - 1);
    at = aligned(end, 8);
  }
  const body = bytes.subarray(aligned(headerEnd, 8), size);
  return { size, kind: bytes[1], serial: bytes.readUInt32LE(8), fields, body };
}

/** `calls` emits each method's name with its body. Every notification gets the id 7. */
export async function startNotificationServer(folder) {
  const [path, settings] = [join(folder, 'bus'), join(folder, 'bus.conf')];
  const policy =
    '<policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>';
  writeFileSync(settings, `<busconfig><listen>unix:path=${path}</listen>${policy}</busconfig>`);
  const options = { timeout: 60_000, stdio: ['ignore', 'pipe', 'ignore'] };
  const daemon = spawn('dbus-daemon', [`--config-file=${settings}`, '--nofork', '--print-address'], options);
  await once(daemon.stdout, 'data');
  const socket = connect(path);
  socket.write(`\0AUTH EXTERNAL ${Buffer.from(String(process.getuid())).toString('hex')}\r\n`);
  await once(socket, 'data');
  socket.write('BEGIN\r\n');

  const calls = new EventEmitter();
  let [serial, pending] = [0, Buffer.alloc(0)];
  const send = (kind, fields, body) => socket.write(encode(kind, ++serial, fields, body));
  socket.on('data', (bytes) => {
    pending = Buffer.concat([pending, bytes]);
    for (let message; (message = decode(pending)); pending = pending.subarray(message.size)) {
      const { kind, fields, body } = message;
      calls.emit(fields[MEMBER] ?? 'reply', body);
      if (kind !== CALL) continue;
      const [type, answer] = fields[MEMBER] === 'GetCapabilities' ? ['as', 0] : ['u', 7];
      send(
        REPLY,
        { [REPLY_SERIAL]: message.serial, [DESTINATION]: fields[SENDER], [SIGNATURE]: type },
        uint(answer),
      );
    }
  });

  const bus = { [PATH]: '/org/freedesktop/DBus', [DESTINATION]: 'org.freedesktop.DBus' };
  send(CALL, { ...bus, [MEMBER]: 'Hello' });
  await once(calls, 'reply');
  const request = Buffer.concat([padded(string('org.freedesktop.Notifications'), 4), uint(0)]);
  send(CALL, { ...bus, [MEMBER]: 'RequestName', [SIGNATURE]: 'su' }, request);
  await once(calls, 'reply');
  return { address: `unix:path=${path}`, calls, stop: () => [socket.destroy(), daemon.kill()] };
}
