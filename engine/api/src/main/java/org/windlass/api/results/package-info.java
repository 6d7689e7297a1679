/** What an assessment gives. These records are results.json, key for key. Energies are per year. */
@NullMarked
package org.windlass.api.results;

import org.jspecify.annotations.NullMarked;
