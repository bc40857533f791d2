/** Result files: the summary, tables, plots and the HTML page. Users' text is escaped wherever it goes. */
package org.porolith.report;
