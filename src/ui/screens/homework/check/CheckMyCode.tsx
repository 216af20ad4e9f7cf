import { useEffect, type ReactElement } from 'react';
import { quote } from '../../../../problems/inputError';
import { openLog, pasteLog, useChecking } from '../../../../state/checking';
import { GetALog } from './GetALog';
import { LogReplay } from './LogReplay';
import { LogReport } from './LogReport';
import styles from './CheckMyCode.module.css';

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if ((target as Element).closest('input, textarea') || !clipboardData) return;
  const [file, text] = [clipboardData.files.item(0), clipboardData.getData('text')];
  if (text) pasteLog(text);
  else if (file) void openLog(file, file.name);
}

export function CheckMyCode(): ReactElement {
  const { request, findings, error } = useChecking();
  useEffect(() => {
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
  const isUnreadable = error !== undefined && !findings.log;
  return (
    <div className={styles.page}>
      {!request || isUnreadable ? (
        <GetALog refusal={request && `${quote(request.name)} could not be read. ${error}`} />
      ) : (
        <>
          <LogReport />
          <LogReplay />
        </>
      )}
    </div>
  );
}
