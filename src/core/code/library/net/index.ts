import './form-encoding.ts';
import './inet-address.ts';
import './uri.ts';
import './url.ts';
import './socket-address.ts';
