// Writes a tarball of each published package to tarballs/.
import { pack, readPublished } from './packing/pack.js';

pack(readPublished());
