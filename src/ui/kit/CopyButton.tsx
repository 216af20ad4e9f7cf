import { Check, Copy, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { IconButton } from './buttons';

const CONFIRM_MS = 1800;

/** Says whether it worked. Plain http has no clipboard API, so there it falls back on the copy command. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    let copied = false;
    const supply = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
      copied = true;
    };
    document.addEventListener('copy', supply);
    document.execCommand('copy');
    document.removeEventListener('copy', supply);
    return copied;
  }
}

/** `label` names the action, as in "Copy the best point". */
export function CopyButton({ text, label }: { text: string; label: string }): ReactElement {
  const [outcome, setOutcome] = useState<{ copied: boolean }>();
  useEffect(() => {
    const timer = outcome && setTimeout(() => setOutcome(undefined), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  const said = outcome && (outcome.copied ? 'Copied' : 'The browser did not allow copying');
  return (
    <IconButton
      className="copy"
      label={said ?? label}
      icon={outcome ? (outcome.copied ? Check : X) : Copy}
      data-copied={outcome?.copied}
      aria-live="polite"
      onClick={async () => setOutcome({ copied: await copyText(text) })}
    />
  );
}
