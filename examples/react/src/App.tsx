import 'chartbook/bar-chart';
import { useState } from 'react';

export function App() {
  const [harvest, setHarvest] = useState([
    { orchard: 'North', apples: 120 },
    { orchard: 'Mill', apples: 95 },
  ]);
  const [chosen, setChosen] = useState('Choose a bar.');
  const pick = () => setHarvest(harvest.map((row) => ({ ...row, apples: row.apples + 10 })));

  return (
    <>
      <bar-chart
        heading="Harvest by orchard"
        show-values
        data={harvest}
        // Only for server rendering: React sets no property while it hydrates.
        ref={(chart) => {
          if (chart) chart.data ??= harvest;
        }}
        onpoint-select={({ detail }) => setChosen(`${detail.x}: ${detail.y}`)}
      />
      <button onClick={pick}>Pick 10 more</button>
      <output>{chosen}</output>
    </>
  );
}
