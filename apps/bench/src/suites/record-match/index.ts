import type { Row } from '../../harness/row.js';
import { peopleRows } from './people.js';

export const rows: Row[] = [...peopleRows];
