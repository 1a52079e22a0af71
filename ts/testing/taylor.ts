/**
 * A Taylor expansion in two variables, cut after the powers xᵃ and yᵇ. Arithmetic on these carries every derivative up
 * to ∂ᵃ⁺ᵇ/∂xᵃ∂yᵇ through a formula with rounding error only (forward automatic differentiation).
 */
export class Taylor {
  /** The coefficient of xⁱyʲ is at `i + j * columns`. */
  private constructor(
    private readonly columns: number,
    private readonly terms: number[],
  ) {}

  /** ∂ᵃ⁺ᵇ formula / ∂xᵃ∂yᵇ at (x, y). */
  static derivative(formula: (x: Taylor, y: Taylor) => Taylor, x: number, y: number, a: number, b: number): number {
    const variable = (value: number, linearTerm: number): Taylor => {
      const terms = new Array<number>((a + 1) * (b + 1)).fill(0);
      terms[linearTerm] = 1;
      terms[0] = value;
      return new Taylor(a + 1, terms);
    };
    const { terms } = formula(variable(x, a > 0 ? 1 : 0), variable(y, b > 0 ? a + 1 : 0));
    return terms[terms.length - 1] * factorial(a) * factorial(b);
  }

  plus(other: Taylor | number): Taylor {
    if (typeof other === 'number') return this.map((term, k) => (k === 0 ? term + other : term));
    return this.map((term, k) => term + other.terms[k]);
  }

  minus(other: Taylor | number): Taylor {
    return this.plus(typeof other === 'number' ? -other : other.times(-1));
  }

  times(other: Taylor | number): Taylor {
    if (typeof other === 'number') return this.map((term) => term * other);
    return this.map((_, k) => {
      const column = k % this.columns;
      let sum = 0;
      for (let row = 0; row <= k; row += this.columns) {
        for (let i = row; i <= row + column; i++) sum += this.terms[i] * other.terms[k - i];
      }
      return sum;
    });
  }

  squared(): Taylor {
    return this.times(this);
  }

  exp(): Taylor {
    return this.compose((u) => Math.exp(u));
  }

  cos(): Taylor {
    return this.compose((u, n) => sineDerivative(u, n + 1));
  }

  sin(): Taylor {
    return this.compose(sineDerivative);
  }

  /** A real power of a positive quantity. */
  pow(exponent: number): Taylor {
    return this.compose((u, n) => {
      let falling = 1;
      for (let k = 0; k < n; k++) falling *= exponent - k;
      return falling * u ** (exponent - n);
    });
  }

  /** 1/(1 + eᵘ), expanded on the side where the exponential is small, so that its powers do not cancel. */
  logistic(): Taylor {
    if (this.terms[0] <= 0) return this.exp().plus(1).pow(-1);
    const small = this.times(-1).exp();
    return small.times(small.plus(1).pow(-1));
  }

  /** g(this), given g⁽ⁿ⁾(u), by Horner's rule in the expansion's non-constant part. */
  private compose(derivative: (u: number, n: number) => number): Taylor {
    const u = this.terms[0];
    const step = this.minus(u);
    let sum = this.map(() => 0);
    for (let n = this.columns + this.terms.length / this.columns - 2; n >= 0; n--) {
      sum = sum.times(step).plus(derivative(u, n) / factorial(n));
    }
    return sum;
  }

  private map(term: (old: number, index: number) => number): Taylor {
    return new Taylor(this.columns, this.terms.map(term));
  }
}

function sineDerivative(u: number, n: number): number {
  return (n % 4 < 2 ? 1 : -1) * (n % 2 === 0 ? Math.sin(u) : Math.cos(u));
}

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
