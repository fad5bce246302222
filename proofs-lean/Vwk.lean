module
public import Vwk.Combinatorics
public import Vwk.Polynomial
public import Vwk.Recurrence
public import Vwk.Binomial
public import Vwk.Krawtchouk
public import Vwk.Hermite
public import Vwk.Penalty
