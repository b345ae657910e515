#include "core/base/Limits.h"
#include "tests/app/Scratch.h"
#include "tests/support/Zips.h"

#include <QtEndian>

namespace ridgeline::test {
namespace {

/// Under a cap on memory and CPU time, `command` must refuse `p.json` and name the limit.
void expectRefusal(const Scratch& folder, const QString& command, int status, long long limit) {
#ifdef __SANITIZE_ADDRESS__
    const QString caps = "ulimit -t 120; "; // the sanitizer reserves terabytes of address space
#else
    const QString caps = "ulimit -v 3000000 -t 20; ";
#endif
    const ProcessResult run = folder.shell(caps + "$R " + command + "; exit $?");
    EXPECT_EQ(run.status, status) << run.err.left(300).toStdString();
    EXPECT_SAYS(run.err.left(2000), std::to_string(limit));
}

void expectInvalid(const QByteArray& project, long long limit) {
    const Scratch folder;
    folder.write("p.json", project);
    expectRefusal(folder, "validate p.json", 2, limit);
}

QByteArray numbered(const QByteArray& pattern, int count) {
    QByteArrayList items;
    for (int i = 0; i < count; ++i)
        items << QByteArray(pattern).replace("#", QByteArray::number(i)).replace("@", QByteArray::number(i + 1));
    return items.join(',');
}

QByteArray formulaWith(const QByteArray& more) {
    return R"({"format": 1, "model": {"kind": "formula"}, )" + more + '}';
}

QByteArray nestedUnits(const QByteArray& units, int depth) {
    return R"({"format": 1, "model": {"kind": "processChain", "duration": 1, "units": [{"name": "Top", "type": "T0"}], "unitTypes": [)" +
           numbered(R"({"name": "T#", "units": [)" + units + "]}", depth) + R"(, {"name": "T)" +
           QByteArray::number(depth) + "\"}]}}";
}

TEST(Limits, FileSize) {
    const Scratch folder;
    folder.shell("truncate -s 100G p.json");
    expectRefusal(folder, "validate p.json", 2, limits::fileBytes >> 20);
    expectRefusal(folder, "validate /dev/zero", 2, limits::fileBytes >> 20);
}

TEST(Limits, UnpackedSize) {
    QByteArray bytes = zip({{"project.json", QByteArray(1000, ' ')}});
    constexpr qsizetype sizeInDirectory = 24;
    qToLittleEndian<quint32>(4'000'000'000, bytes.data() + bytes.lastIndexOf("PK\x01\x02") + sizeInDirectory);
    expectInvalid(bytes, limits::unpackedBytes >> 20);
}

TEST(Limits, NestingOfJson) {
    expectInvalid(QByteArray(5'000'000, '['), limits::jsonDepth);
}

TEST(Limits, KeysInAnObject) {
    expectInvalid(formulaWith(R"("parameters": {)" + numbered(R"("p#": 1)", 200'000) + '}'), limits::jsonKeys);
}

TEST(Limits, NestingOfExpressions) {
    expectInvalid(formulaWith(R"("responses": [{"name": "y", "value": ")" + QByteArray(1'000'000, '(') + "\"}]"),
                  limits::expressionDepth);
}

TEST(Limits, Factors) {
    expectInvalid(formulaWith(R"("factors": [)" + numbered(R"({"name": "x#", "lower": 0, "upper": 1})", 20'000) + ']'),
                  limits::factors);
}

TEST(Limits, NestingOfUnits) {
    expectInvalid(nestedUnits(R"({"name": "A", "type": "T@"})", 2000), limits::unitDepth);
}

TEST(Limits, UnitInstances) {
    expectInvalid(nestedUnits(R"({"name": "A", "type": "T@"}, {"name": "B", "type": "T@"})", 30),
                  limits::unitInstances);
}

TEST(Limits, LiveProcesses) {
    const Scratch folder;
    folder.write(
        "p.json",
        R"({"format": 1, "model": {"kind": "processChain", "duration": 1e9, "chains": [{"name": "Flood", "elements": [
        {"id": "In", "type": "source", "every": 0.001, "next": "Stay"}, {"id": "Stay", "type": "delay", "duration": 1e10, "next": "Out"},
        {"id": "Out", "type": "sink"}]}]}, "responses": [{"name": "y", "value": "Flood.count"}]})");
    expectRefusal(folder, "simulate p.json --replications 1", 1, limits::liveProcesses);
}

} // namespace
} // namespace ridgeline::test
