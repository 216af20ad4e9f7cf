// FFmpeg encodes a film, the container is written again by us, and FFmpeg must decode the same frames from it.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { writeMp4 } from '../../src/ui/shell/export/mp4Container';

const folder = mkdtempSync(join(tmpdir(), 'mp4-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (program, words) =>
  execFileSync(program, ['-v', 'error', ...words.split(' ')], { cwd: folder, encoding: 'utf8' });
/** Each frame's time and checksum. */
const framesOf = (file) => run('ffmpeg', `-xerror -i ${file} -f framemd5 -`).match(/^0,.*/gm);

test.skipIf(spawnSync('ffmpeg', ['-version']).status !== 0).each([
  ['H.264', 'libx264 -bf 0'],
  ['H.264 with reordered frames', 'libx264 -bf 3 -b_strategy 0'],
  ['VP9', 'libvpx-vp9 -deadline realtime'],
])('%s plays back frame for frame', async (_, codec) => {
  run(
    'ffmpeg',
    `-y -f lavfi -i testsrc=s=64x48:r=30:d=1 -pix_fmt yuv420p -g 12 -c:v ${codec} -video_track_timescale 30 a.mp4`,
  );
  const file = readFileSync(join(folder, 'a.mp4'));
  const { packets } = JSON.parse(run('ffprobe', '-show_packets -of json a.mp4'));
  const at = file.indexOf('avcC');
  const ours = writeMp4({
    width: 64,
    height: 48,
    rate: 30,
    avcConfig: at < 0 ? undefined : file.subarray(at + 4, at - 4 + file.readUInt32BE(at - 4)),
    samples: packets.map(({ pos, size, pts, flags }) => ({
      data: file.subarray(+pos, +pos + +size),
      frame: pts,
      isKey: flags.startsWith('K'),
    })),
  });
  writeFileSync(join(folder, 'b.mp4'), new Uint8Array(await ours.arrayBuffer()));
  expect(framesOf('b.mp4')).toHaveLength(30);
  expect(framesOf('b.mp4')).toEqual(framesOf('a.mp4'));
});
