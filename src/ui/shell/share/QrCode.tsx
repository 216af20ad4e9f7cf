import type { ReactElement } from 'react';
import { encode } from 'uqr';
import styles from './Share.module.css';

/** What the largest QR code holds. */
export const MAX_QR_LENGTH = 2953;

/** Always dark on light, which scanners need. */
export function QrCode({ text }: { text: string }): ReactElement {
  if (text.length > MAX_QR_LENGTH)
    return (
      <p>
        This link is longer than the {MAX_QR_LENGTH} characters that a QR code holds. Send the link or the
        file instead.
      </p>
    );
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      className={`qr ${styles.qr}`}
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="The link as a QR code"
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules} fill="#000" />
    </svg>
  );
}
