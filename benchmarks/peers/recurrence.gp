\\ The mixture's exact recurrence, by Chebyshev's algorithm on PARI's rationals.
default(debugmem, 0);
default(parisize, 32 * 10^6);
default(parisizemax, 2 * 10^9);

moment(k: small) = if(k % 2, 0, prod(i = 1, k / 2, 2 * i - 1) * (9 / 10 / 2^k + 2^k / 10));

\\ Entry i of row k is E[pi_k x^(k+i-1)].
recurrence(degree: small) = {
  my(row = vector(2 * degree + 1, i, moment(i - 1)), previous = vector(#row + 2, i, i == 1));
  my(alpha = vector(degree), beta = vector(degree + 1), following);
  for(k = 1, degree,
    beta[k] = row[1] / previous[1];
    alpha[k] = row[2] / row[1] - previous[2] / previous[1];
    following = vector(#row - 2, i, row[i + 2] - alpha[k] * row[i + 1] - beta[k] * previous[i + 2]);
    previous = row;
    row = following);
  beta[degree + 1] = row[1] / previous[1];
  concat(alpha, beta);
}

\\ Prints the median seconds of up to five runs, starting none after three seconds, and the terms.
main(degree: small) = {
  my(times = [], terms);
  until(#times == 5 || vecsum(times) > 3000,
    my(start = getwalltime());
    terms = recurrence(degree);
    times = concat(times, getwalltime() - start));
  printf("%.3f\n", vecsort(times)[(#times + 1) \ 2] / 1000);
  foreach(terms, term, printf("%x %x\n", numerator(term), denominator(term)));
}
