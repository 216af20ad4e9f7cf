import { ChartLine } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { toCsv } from '../../../study/csv';
import { Button } from '../../kit/buttons';
import { Segmented } from '../../kit/choices';
import { downloadCsv } from '../../kit/download';
import { ErrorMessage } from '../../kit/ErrorMessage';
import { figuresOnScreen, saveFigure } from '../../kit/plot/chartFile';
import { figureOf } from '../../kit/plot/figure';

/** A choice of format, and a button for each chart or table on screen. */
export function FigureExports(): ReactElement {
  const [figures] = useState(figuresOnScreen);
  const [format, setFormat] = useState<'svg' | 'png' | 'csv'>('svg');
  const [fault, setFault] = useState<string>();
  if (figures.length === 0) return <p className="muted">There is no chart or table on this screen.</p>;
  const haveRows = figures.every(({ element }) => figureOf(element)?.rows);

  async function save({ element, title }: (typeof figures)[number]): Promise<void> {
    if (format !== 'csv') return saveFigure(element, title, format);
    downloadCsv(toCsv(figureOf(element)!.rows!()), title);
  }

  return (
    <>
      <div className="actions">
        <h3>Save a figure as</h3>
        <Segmented
          label="Format"
          options={{ svg: 'SVG', png: 'PNG', ...(haveRows && { csv: 'CSV' }) }}
          value={format}
          onChange={setFormat}
        />
      </div>
      <div className="actions">
        {figures.map((figure, index) => (
          <Button
            key={index}
            icon={ChartLine}
            onClick={() => save(figure).catch((error: Error) => setFault(error.message))}
          >
            {figure.title}
          </Button>
        ))}
      </div>
      <ErrorMessage cause={fault} />
    </>
  );
}
