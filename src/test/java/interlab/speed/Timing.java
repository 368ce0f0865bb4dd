package interlab.speed;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The times of repeated work, in milliseconds. */
final class Timing {
    private final DescriptiveStatistics times;

    Timing(double... milliseconds) {
        times = new DescriptiveStatistics(milliseconds);
    }

    static Timing of(int runs, Runnable work) {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return new Timing(times);
    }

    double median() {
        return times.getPercentile(50);
    }

    double p95() {
        return times.getPercentile(95);
    }
}
