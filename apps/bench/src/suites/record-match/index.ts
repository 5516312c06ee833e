import type { Row } from '../../harness/row.js';
import { peopleRows } from './people.js';
import { thingRows } from './things.js';

export const rows: Row[] = [...thingRows, ...peopleRows];
