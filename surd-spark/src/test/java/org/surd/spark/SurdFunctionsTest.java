package org.surd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SurdFunctionsTest {
    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .getOrCreate();
        SurdFunctions.register(spark, Duration.ofSeconds(60));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static List<String> query(String sql) {
        return spark.sql(sql).collectAsList().stream().map(Row::toString).toList();
    }

    @Test
    void answersAndErrorsAreValues() {
        assertThat(
                        query(
                                "SELECT m.verdict, m.polynomial, m.coefficients[0], m.excludedHeight, m.error FROM (SELECT minpoly(v, 4, 10) AS m FROM VALUES ('3.14626436994198'), ('3.14159265358979'), ('1/0'), (NULL) AS t(v))"))
                .containsExactly(
                        "[proved,x^4 - 10*x^2 + 1,1,null,null]",
                        "[none,null,null,10,null]",
                        "[null,null,null,null,division by zero at character 2: 1 >>> /0]",
                        "[null,null,null,null,the value is NULL]");
    }

    @Test
    void takesDoublesArraysAndMissingBounds() {
        assertThat(
                        query(
                                "SELECT minpoly(sqrt(2), NULL, NULL).closedForm, identify(pi() * pi() / 6).closedForm, relation(array('pi', 'atan(1/5)', 'atan(1/239)'), NULL).relations[0][1], relation('[1, 2]', '1e3').verdict"))
                .containsExactly("[sqrt(2),pi^2/6,-16,proved]");
    }

    @Test
    void aSlowRowIsUndecided() {
        SparkSession hurried = spark.newSession();
        SurdFunctions.register(hurried, Duration.ofMillis(100));
        assertThat(hurried.sql("SELECT m.verdict, m.timedOut FROM (SELECT minpoly('pi', 1000, 100) AS m)")
                        .first())
                .hasToString("[undecided,true]");
    }
}
