#include "core/experiment/TableFit.h"
#include "core/io/Files.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Compares with R's package rsm and with NIST's certified values.
class ReferenceFit : public testing::Test {
protected:
    void SetUp() override {
        if (test::sharedPath("data/rsm_reference.json").isEmpty())
            GTEST_SKIP() << "../shared/data is not there";
    }
    void TearDown() override { RecordProperty("worstError", QString::number(m_worst).toStdString()); }

    static QByteArray shared(const QString& name) { return readFile(test::sharedPath("data/" + name)); }
    static QJsonValue reference(const QString& file, const QString& key) {
        return QJsonDocument::fromJson(shared(file))[key];
    }

    static QByteArray firstBlockOfChemReact() { return shared("ChemReact.csv").split('\n').first(8).join('\n'); }

    /// `coded` says that the factors' columns are coded already.
    static TableFit fitOf(const QByteArray& bytes, const QString& response, const QStringList& factors, Order order,
                          const QString& block = {}, bool coded = true) {
        const DataTable data = DataTable::fromBytes(bytes, "data");
        TableFitRequest request{data.find(response), {}, order};
        for (const QString& factor : factors) {
            request.factors.push_back(data.find(factor));
            if (coded)
                request.coding[data.find(factor)] = {-1, 1};
        }
        if (!block.isEmpty())
            request.block = data.find(block);
        return fitTable(data, request);
    }

    void expectClose(double actual, const QJsonValue& expected, double tolerance = 1e-8) {
        const double error = std::abs(actual / expected.toDouble() - 1);
        m_worst = std::max(m_worst, error);
        EXPECT_LT(error, tolerance) << actual << " for " << expected.toDouble();
    }

    void expectAsInRsm(const TableFit& result, const QString& key) {
        const QJsonValue expected = reference("rsm_reference.json", key);
        const Fit& fit = result.fit;
        ASSERT_EQ(std::ssize(fit.coefficients), expected["coefficients"].toArray().size());
        for (int i = 0; const Coefficient& term : fit.coefficients) {
            const QJsonValue other = expected["coefficients"][i++];
            expectClose(term.estimate, other["estimate"]);
            expectClose(term.standardError, other["std_error"]);
            expectClose(term.p, other["p"]);
        }
        expectClose(fit.r2, expected["r2"]);
        expectClose(fit.adjustedR2, expected["adj_r2"]);
        ASSERT_EQ(std::ssize(fit.anova), expected["anova_sequential"].toArray().size());
        for (int i = 0; const AnovaRow& row : fit.anova) {
            const QJsonValue other = expected["anova_sequential"][i++];
            EXPECT_EQ(row.degrees, other["df"].toInt());
            expectClose(row.sumOfSquares, other["ss"]);
            if (!other["p"].isNull())
                expectClose(row.p, other["p"]);
        }
        for (int i = 0; i < std::ssize(fit.coding.lower) && fit.order == Order::Quadratic; ++i) {
            const QString name = QString("x%1").arg(i + 1);
            expectClose(result.canonical->eigenvalues[i], expected["canonical_exact"]["eigenvalues"][i]);
            expectClose(result.canonical->exactPoint[i], expected["canonical_exact"]["stationary_coded"][name]);
            expectClose(result.canonical->point[i],
                        expected["canonical_default_threshold_10pct"]["stationary_coded"][name]);
            for (const QJsonValue step : expected["steepest_path_rounded_3dp"].toArray())
                EXPECT_NEAR(ridgePath(fit, true, {step["dist"].toDouble()})[0][i], step[name].toDouble(), 0.003);
        }
    }

    void expectCertified(const Fit& fit, const QString& key) {
        const QJsonValue expected = reference("nist_certified.json", key);
        ASSERT_EQ(std::ssize(fit.naturalCoefficients), expected["estimate"].toArray().size());
        for (int i = 0; const Coefficient& term : fit.naturalCoefficients) {
            expectClose(term.estimate, expected["estimate"][i], 1e-9);
            expectClose(term.standardError, expected["std_error"][i++], 1e-9);
        }
        expectClose(fit.sigma, expected["residual_sd"], 1e-9);
        expectClose(fit.r2, expected["r2"], 1e-9);
    }

private:
    double m_worst = 0;
};

TEST_F(ReferenceFit, ChemReact) {
    expectAsInRsm(fitOf(firstBlockOfChemReact(), "Yield", {"x1", "x2"}, Order::Linear), "ChemReact_first_order");
    const TableFit result = fitOf(shared("ChemReact.csv"), "Yield", {"x1", "x2"}, Order::Quadratic, "Block");
    expectAsInRsm(result, "ChemReact_second_order");
    EXPECT_EQ(result.canonical->kind, StationaryKind::Maximum);
    EXPECT_TRUE(trustIn(result).isTrusted);
}

TEST_F(ReferenceFit, ChemReactsFirstBlockNamesItsAliasedSquare) {
    const TableFit result = fitOf(firstBlockOfChemReact(), "Yield", {"Time", "Temp"}, Order::Quadratic, {}, false);
    ASSERT_EQ(result.fit.aliased.size(), 1U);
    EXPECT_EQ(termName(result.fit.aliased[0], {"Time", "Temp"}), "Temp^2");
    EXPECT_FALSE(result.canonical);
}

TEST_F(ReferenceFit, Heli) {
    const QStringList factors{"x1", "x2", "x3", "x4"};
    const TableFit result = fitOf(shared("heli.csv"), "ave", factors, Order::Quadratic, "block");
    expectAsInRsm(result, "heli_ave");
    EXPECT_EQ(result.canonical->kind, StationaryKind::Saddle);
    expectAsInRsm(fitOf(shared("heli.csv"), "logSD", factors, Order::Linear, "block"), "heli_logSD_first_order");
}

TEST_F(ReferenceFit, CodataIsARidgeThatLevelsOffOutsideTheData) {
    const TableFit result = fitOf(shared("codata.csv"), "y", {"x1", "x2"}, Order::Quadratic);
    expectAsInRsm(result, "codata");
    EXPECT_EQ(result.canonical->kind, StationaryKind::Ridge);
    EXPECT_TRUE(describe(*result.canonical).contains("outside the data"));
    EXPECT_FALSE(trustIn(result).isTrusted);
}

TEST_F(ReferenceFit, NistToNineDigits) {
    for (const bool coded : {false, true}) {
        expectCertified(
            fitOf(shared("Longley.csv"), "y", {"x1", "x2", "x3", "x4", "x5", "x6"}, Order::Linear, {}, coded).fit,
            "Longley");
        expectCertified(fitOf(shared("Pontius.csv"), "y", {"x"}, Order::Quadratic, {}, coded).fit, "Pontius");
    }
}

} // namespace
} // namespace ridgeline
