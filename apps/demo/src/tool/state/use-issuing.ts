import { createBatchCode } from '@stringent/passwords';
import type { IssuedPassword } from '@stringent/review';
import { inWorker } from '../../jobs/in-worker.js';
import { readNumber } from '../../ui/read-number.js';
import { useJob, type Job } from '../../ui/use-job.js';
import type { Session } from './use-session.js';
import type { PasswordForm } from './work.js';

interface Order {
  form: PasswordForm;
  /** The passwords that stay. With none, a new batch starts. */
  issued: readonly IssuedPassword[];
}

export type Issuing = Job<Order, IssuedPassword[]>;

/** The passwords in hand are replaced only once the new ones are all there. */
export function useIssuing({ work, groups, change }: Session): Issuing {
  return useJob<Order, IssuedPassword[]>(
    ({ form, issued }, control) =>
      inWorker('issue')(
        { ...form, length: readNumber(form.length), table: work.list.table, groups, issued },
        control,
      ),
    (passwords, { form, issued }) =>
      change((now) => ({
        passwords,
        passwordForm: { ...now.passwordForm, choice: form.choice },
        issuedUnder: (issued.length > 0 ? now.issuedUnder : undefined) ?? form,
        ...(issued.length === 0 && { batch: createBatchCode() }),
      })),
  );
}
