/** What solvers and generators share with the experiments. No part of the API. */
@NullMarked
package dev.clausewise.topdown.internal;

import org.jspecify.annotations.NullMarked;
