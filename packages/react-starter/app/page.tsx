import { HxAlert, HxCard } from '@helixui/react';
import { RefillForm } from './refill-form';
import { VisitList } from './visit-list';
import { visits } from './visits';

/** A Server Component. It can render the wrappers, though only a client one can give them handlers. */
export default function Portal() {
  return (
    <main>
      <header>
        <h1>Your care</h1>
        <HxAlert heading="This clinic is fictional">Enter nothing about a real person.</HxAlert>
      </header>
      <VisitList visits={visits} />
      <section>
        <h2>Ask for a refill</h2>
        <HxCard>
          <RefillForm />
        </HxCard>
      </section>
    </main>
  );
}
