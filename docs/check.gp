\\ Checks a minpoly certificate for a real value in exact arithmetic, without surd:
\\   CERTIFICATE=proof.json gp -q -f docs/check.gp < /dev/null
text = strjoin(strsplit(concat(readstr(getenv("CERTIFICATE"))), "\""), "");
field(key) = {
  my(chars = Vec(strsplit(text, Str(key, ":"))[2]), depth = 0, last = 0);
  until(depth == 0 && (chars[last + 1] == "," || chars[last + 1] == "}"),
    last++; depth += (chars[last] == "[") - (chars[last] == "]"));
  eval(concat(chars[1..last]));
}
need(fact, what) = if(!fact, print("false: ", what); quit(1));
n = field("degree"); N = field("height"); re = field("re"); ends = re[1..2] / re[3];
if(field("im")[1..2] != [0, 0], print("only real values are handled"); quit(2));
fits(p) = poldegree(p) > 0 && poldegree(p) <= n && normlp(Vec(p)) <= N && polisirreducible(p) && polsturm(p, ends);
answer = if(field("verdict") == proved, Polrev(field("coefficients")), 0);
need(answer == 0 || fits(answer), "the polynomial does not fit");
reversed = field("reversed") == true;
need(!reversed || ends[1] * ends[2] > 0, "the interval holds zero");
z = if(reversed, [1 / ends[2], 1 / ends[1]], ends);
{
if(field("method") == cauchy,
  need(answer == 0 && ends[1] * ends[2] > 0 && normlp(z) * (N + 1) <= 1, "the value is within Cauchy's bound"),
field("method") == liouville,
  p = Polrev(field("coefficients")); d = poldegree(p); top = normlp(z);
  need(polisirreducible(p) && polsturm(p, ends) && (answer != 0 || !fits(p)), "the polynomial is not as claimed");
  drift = sum(i = 1, n, i * top^(i - 1)) * (z[2] - z[1]) / 2;
  need((2*d*N*drift)^2 * norml2(Vec(p))^n * (N^2 * max(1, top)^2 * (n + 1))^(d - 1) < 1, "the interval is too wide"),
\\ else
  B = matconcat(field("basis")~); terms = [t[1] | t <- field("terms")]; S = 2^field("scale"); W = 4^field("unit");
  need(abs(matdet(B)) == 1, "the vectors are not a basis");
  points = if(z[1] * z[2] < 0, concat(z, 0), z);
  E = sum(i = 0, n, vecmax([abs(terms[i + 1] - S * a^if(reversed, n - i, i)) | a <- points]));
  R = N^2 * ((n + 1) * W + E^2); y = B * terms~; G = W * B * B~ + y * y~;
  if(field("method") == enumeration,
    rivals = [Polrev(c~ * B) | c <- Vec(qfminim(G, ceil(R) + 1, , 2)[3])],
  \\ else
    Q = qfgaussred(G); k = n + 1; while(k && Q[k, k] > R, k--);
    rivals = if(k, [gcd(vector(k, j, Polrev(B[j, ])))], []);
    need(k < 2 || poldegree(rivals[1]) > 0, "the short vectors share no factor"));
  foreach(rivals, q, q /= content(q); need(q == answer || q == -answer || !fits(q), "another polynomial fits")));
}
print("true");
