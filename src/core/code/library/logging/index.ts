import './android-log.ts';
import './java-logging.ts';
import './slf4j.ts';
import './timber.ts';
