#include "app/arguments.h"
#include "app/command_tr.h"
#include "app/commands.h"
#include "ui/features/code/model/code_setup.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/model/input/encoding.h"
#include "ui/model/language/language.h"
#include "ui/model/scene/choice_words.h"
#include "ui/shell/pages/page_list.h"
#include "ui/shell/solution/solution.h"

namespace crclab {
namespace {

std::vector<Option> optionsOfScenes() {
    return {
        {"bits", "S", CommandTr::tr("bits or a polynomial; @PATH reads them from a text file")},
        {"hex", "S", CommandTr::tr("bytes in hex, a dump, or an array as a program writes it; also @PATH")},
        {"decimal", "S", CommandTr::tr("bytes as decimal numbers, with or without signs; also @PATH")},
        {"base64", "S", CommandTr::tr("bytes in base64; also @PATH")},
        {"word-order", "big|little", CommandTr::tr("the order of the bytes in 16-, 32- or 64-bit words")},
        {"reading", "WORDS",
         CommandTr::tr("which of several readings of the bytes is meant; the error lists them")},
        {"text", "S", CommandTr::tr("text, as the bytes of its encoding")},
        {"encoding", "NAME",
         //: Help for --encoding; %1 is a list of encodings
         CommandTr::tr("the text’s encoding: one of %1; by default UTF-8")
             .arg(encodingWords.all().join(", "))},
        {"file", "PATH", CommandTr::tr("the raw bytes of a file")},
        {"generator", "G", CommandTr::tr("bits, a polynomial, or hex such as 0x1021")},
        {"width", "R",
         CommandTr::tr("the generator’s degree: for hex, for bits without the top term, or to recover")},
        {"model", "NAME", CommandTr::tr("a standard CRC by name or alias, or a line of its parameters")},
        {"crc", "VALUE", CommandTr::tr("bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677")},
        {"crc-order", "big|little",
         CommandTr::tr("the order of the CRC’s bytes; by default little if the model reflects its output")},
        {"length", "K", CommandTr::tr("the number of data bits; for an analysis also bytes, such as 1500B")},
        {"best", "", CommandTr::tr("rank all generators of the same degree")},
        //: These five words are keywords: do not translate them
        {"chart", "KIND", CommandTr::tr("distance, weights, bursts, probability or experiment")},
        {"compare", "G;G", CommandTr::tr("up to three more generators or models")},
        {"x-range", "LOW:HIGH", CommandTr::tr("the part of the chart’s horizontal axis to show")},
        {"y-range", "LOW:HIGH", CommandTr::tr("the part of the chart’s vertical axis to show")},
        {"hide", "N;N", CommandTr::tr("the generators to hide, numbered from 1 as in the legend")},
        {"error", "E", CommandTr::tr("the bits to flip, as bits or a polynomial; x^0 is the last bit")},
        {"up-to", "T", CommandTr::tr("the most errors to correct; by default one")},
        {"missed-weight", "W", CommandTr::tr("list the missed errors of this many bits")},
        {"missed-burst", "L", CommandTr::tr("list the missed bursts of exactly this length")},
        {"received", "S", CommandTr::tr("a received word to check: bits, or with a model a frame in hex")},
        //: %1 is a list of keywords
        {"sections", "LIST",
         CommandTr::tr("some of %1; by default those that apply").arg(sectionWords.all().join(u','))},
        {"parity", "", CommandTr::tr("the word ends in a bit that makes the number of ones even")},
        {"data-bits", "K", CommandTr::tr("the bits that a parallel or a wide circuit takes at once")},
        //: "Working" is the written-out steps of the calculation
        {"steps", "", CommandTr::tr("show the working")},
        {"layout", "bracket|spanish|polish|sliding",
         CommandTr::tr("the paper layout; by default that of the language")},
        {"zero-rows", "show|skip", CommandTr::tr("whether rows of zeros are written out")},
        {"powers", "", CommandTr::tr("write the division in powers of x")},
        {"form", "FORM",
         //: Help for --form; divider, premultiplied, parallel, decoder and wide are keywords
         CommandTr::tr("the circuit’s form: divider or premultiplied; for crclab circuit also parallel, "
                       "decoder or wide")},
        {"format", "FORMAT",
         //: Help for --format; %1 and %2 are lists of keywords
         CommandTr::tr("for a circuit: %1; for a program: %2")
             .arg("text, verilog, vhdl, logisim, logisim-evolution", codeLanguageWords.all().join(", "))},
        //: %1 is a list of keywords
        {"view", "VIEW", CommandTr::tr("a figure or a page: %1").arg(viewKeys().join(", "))},
        {"tour", "", CommandTr::tr("open the tour for beginners, where it was left")},
        {"page", "NAME", CommandTr::tr("the page to open: %1").arg(pageKeys().join(", "))},
        {"clock", "T",
         //: "end" is a keyword: do not translate it
         CommandTr::tr("the state after this clock, or end; by default the scene’s, or end")},
        {"scene", "N", CommandTr::tr("which scene of the lesson, from 1")},
        {"all-scenes", "", CommandTr::tr("the whole lesson, as PDF slides or a web page")},
        {"last-steps", "", CommandTr::tr("with --all-scenes, only each scene’s last step")},
        {"step", "line|clock|subtraction|byte|stage",
         CommandTr::tr("the size of a step; by default the scene’s, or one that gives a few dozen")},
        {"from", "T", CommandTr::tr("the clock that the steps start at")},
        //: The last "end" is a keyword: do not translate it
        {"to", "T", CommandTr::tr("the clock that the steps end at, or end")},
        {"theme", "light|dark|contrast", CommandTr::tr("the colours")},
        {"transparent", "", CommandTr::tr("leave the background transparent")},
        {"whole", "", CommandTr::tr("a page with all of each figure, instead of the window’s picture")},
        {"slides", "", CommandTr::tr("a PDF with one step a page")},
        {"testbench", "", CommandTr::tr("add a self-checking test bench to the hardware")},
    };
}

std::vector<Option> optionsOfCyclicCodes() {
    return {
        {"low-first", "", CommandTr::tr("every bit string, in and out, has its lowest power on the left")},
        {"product", "", CommandTr::tr("the codeword is the message times the generator")},
        {"preset", "BITS", CommandTr::tr("the register before clock 1")},
        {"mirror", "", CommandTr::tr("draw the circuit the other way round")},
        {"word-bits", "N", CommandTr::tr("the length of the cyclic codes whose generators are wanted")},
    };
}

std::vector<Option> optionsOfTools() {
    return {
        {"method", "METHOD",
         //: %1 is a list of keywords; "table" is one of them
         CommandTr::tr("one of %1; by default table").arg(methodWords.all().join(", "))},
        {"name", "NAME", CommandTr::tr("the function, class or module’s name; by default crc")},
        {"main", "", CommandTr::tr("add a program that prints the CRC of its standard input")},
        {"check", "S",
         CommandTr::tr("your own table, or your register after each bit or byte of INPUT; also @PATH")},
        {"values", "table|bytes|bits|crc",
         CommandTr::tr("what those values are; by default whichever fits best")},
        {"only", "bad", CommandTr::tr("list only items with a bad CRC; the counts include all")},
        {"write-crc", "likely|all",
         //: Help for --write-crc; "likely" and "all" are keywords: do not translate them
         CommandTr::tr(
             "put the computed CRC in the copy: likely where the data seems intact, or in all bad items")},
        {"frames", "S", CommandTr::tr("one frame on each line, with its check value last; also @PATH")},
        {"part", "bits|table|bytes", CommandTr::tr("the part of the Code page")},
    };
}

std::vector<Option> optionsOfExercises() {
    return {
        {"exercise", "ID", CommandTr::tr("an exercise’s code, such as D2-04821")},
        {"kind", "KIND",
         //: %1 is a list of keywords; "division" is one of them
         CommandTr::tr("one of %1; by default division").arg(exerciseWords().all().join(", "))},
        {"answer", "A", CommandTr::tr("the answer to mark")},
        {"count", "N", CommandTr::tr("how many exercises each variant has")},
        {"seed", "S", CommandTr::tr("a number; the same one gives the same exercises")},
        {"kinds", "LIST",
         //: %1 is a list of keywords for kinds of exercise
         CommandTr::tr("some of %1; by default the first six").arg(exerciseWords().all().join(u','))},
        {"level", "1|2|3", CommandTr::tr("easy (by default), medium or hard")},
        {"variants", "V", CommandTr::tr("how many different sheets")},
        {"key", "", CommandTr::tr("add the answers")},
        {"key-only", "", CommandTr::tr("write the answer key without the worksheet")},
        {"no-codes", "",
         CommandTr::tr("print the codes and the seed, which reveal the answers, only in the key")},
        {"even", "", CommandTr::tr("make each exercise equally long in every variant")},
        {"short-key", "",
         CommandTr::tr("put only the table of answers in the key, without worked solutions")},
        {"group", "variant|question",
         CommandTr::tr("what each of Moodle’s categories holds; by default a variant")},
        {"two-sided", "", CommandTr::tr("add blank pages, so that each variant starts a sheet of paper")},
        {"title", "T", CommandTr::tr("the document’s heading")},
        {"author", "S", CommandTr::tr("a line under the heading, such as a name and a date")},
        {"paper", "a4|letter", CommandTr::tr("the size of the pages; by default A4")},
    };
}

std::vector<Option> optionsOfOutput() {
    return {
        {"size", "WxH", CommandTr::tr("the picture’s size in pixels")},
        {"output", "FILE", CommandTr::tr("the file to write")},
        {"separator", "comma|semicolon",
         CommandTr::tr("between the cells of a CSV file; semicolons go with decimal commas")},
        {"lang", languageCodes().join(u'|'), CommandTr::tr("the language; by default that of the system")},
        {"json", "", CommandTr::tr("print one JSON object, never translated")},
        {"help", "", CommandTr::tr("show this help")},
        {"version", "", CommandTr::tr("show the version")},
    };
}

}  // namespace

std::vector<Option> allOptions() {
    std::vector<Option> all = optionsOfScenes();
    for (const auto& more :
         {optionsOfCyclicCodes(), optionsOfTools(), optionsOfExercises(), optionsOfOutput()}) {
        all.insert(all.end(), more.begin(), more.end());
    }
    return all;
}

}  // namespace crclab
