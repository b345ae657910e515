#include "tests/app/Scratch.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace ridgeline::test {
namespace {

QStringList manualPages() {
    QStringList pages{sourcePath("README.md")};
    for (QDirIterator each(sourcePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories); each.hasNext();)
        pages << each.next();
    return pages;
}

QStringList capturesIn(const QString& page, const QString& pattern) {
    QStringList found;
    const QRegularExpression expression(pattern, QRegularExpression::DotMatchesEverythingOption);
    for (const QRegularExpressionMatch& match : expression.globalMatch(QString::fromUtf8(readFile(page))))
        found << match.captured(1);
    return found;
}

/// A page's blocks run in order, in a copy of the repository's examples and docs.
TEST(Docs, TheirCommandsRunAndTheirProjectsLoad) {
    int commands = 0;
    int projects = 0;
    for (const QString& page : manualPages()) {
        const Scratch folder;
        folder.shell(QStringLiteral("cp -r '%1' '%2' .").arg(sourcePath("resources"), sourcePath("docs")));
        // What the tutorial's reader has built and saved.
        if (page.endsWith("tutorial.md"))
            folder.write("warehouse.ridge", readFile(sourcePath("tests/pictures/tutorial.json")));
        for (const QString& block : capturesIn(page, "```\\w*\n(.*?)```")) {
            if (block.startsWith('{') && block.contains("\"format\"")) {
                folder.write("snippet.json", block.toUtf8());
                const ProcessResult run = folder.cli({"validate", "snippet.json"});
                EXPECT_EQ(run.status, 0) << page.toStdString() << '\n' << run.err.toStdString();
                ++projects;
            } else if (block.startsWith("ridgeline-cli")) {
                const ProcessResult run = folder.shell("PATH=${R%/*}:$PATH; set -e\n" + block);
                EXPECT_EQ(run.status, 0) << page.toStdString() << '\n' << block.toStdString() << run.err.toStdString();
                ++commands;
            }
        }
    }
    EXPECT_GT(commands, 5);
    EXPECT_GT(projects, 1);
}

TEST(Docs, TheTutorialGivesWhatItSays) {
    const QString answer = runCli({"optimize", sourcePath("tests/pictures/tutorial.json")}).out.simplified();
    for (const char* part : {"from 4520 to 2500", "Docks 9 12 Early pickers 5 8 Late pickers 3 8", "Trust: sure"})
        EXPECT_TRUE(answer.contains(part)) << answer.toStdString();
}

TEST(Docs, TheirLinksLeadSomewhere) {
    for (const QString& page : manualPages())
        for (const QString& link : capturesIn(page, R"(\]\(([^):#]+)[#)])"))
            EXPECT_TRUE(QFileInfo(page).dir().exists(link)) << page.toStdString() << ": " << link.toStdString();
}

} // namespace
} // namespace ridgeline::test
