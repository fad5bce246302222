/**
 * Volterra kernels from data: estimators, standard errors, saved models, simulation and the screen.
 * Start at {@link org.vwk.identify.Estimator}. Imports volterra and below.
 */
@NullMarked
package org.vwk.identify;

import org.jspecify.annotations.NullMarked;
