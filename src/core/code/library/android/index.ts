import './base64.ts';
import './parcel.ts';
import './retrofit.ts';
import './text-utils.ts';
import './values.ts';
