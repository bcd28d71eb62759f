'use client';

import { HxButton, HxCard, HxDialog, HxTextInput } from '@helixui/react';
import { useRef, useState, type ComponentRef } from 'react';
import type { Visit } from './visits';

export function VisitList({ visits }: { visits: Visit[] }) {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<Visit>();
  const dialog = useRef<ComponentRef<typeof HxDialog>>(null);
  const found = visits.filter(({ clinic }) =>
    clinic.toLowerCase().includes(query.trim().toLowerCase()),
  );

  function show(visit: Visit) {
    setChosen(visit);
    dialog.current?.showModal();
  }

  return (
    <section>
      <h2>Visits</h2>
      <HxTextInput
        type="search"
        label="Find a visit"
        clearable
        value={query}
        onHxInput={({ detail }) => setQuery(detail.value)}
      />
      <p role="status">{`Showing ${found.length} of ${visits.length}`}</p>
      <div className="cards">
        {found.map((visit) => (
          <HxCard key={visit.id}>
            <h3 slot="heading">{visit.clinic}</h3>
            <p>{visit.when}</p>
            <HxButton
              slot="actions"
              variant="secondary"
              aria-label={`How to prepare for ${visit.clinic}`}
              onHxClick={() => show(visit)}
            >
              How to prepare
            </HxButton>
          </HxCard>
        ))}
      </div>
      <HxDialog ref={dialog} heading={chosen?.clinic}>
        <p>{chosen?.notes}</p>
        <HxButton slot="footer" onHxClick={() => dialog.current?.close()}>
          Done
        </HxButton>
      </HxDialog>
    </section>
  );
}
