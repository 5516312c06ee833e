import type { Row } from '../../harness/row.js';
import { generateRows } from './generate.js';
import { growthRows } from './growth.js';
import { strengthRows } from './strength.js';
import { validateRows } from './validate.js';

export const rows: Row[] = [...validateRows, ...strengthRows, ...generateRows, ...growthRows];
