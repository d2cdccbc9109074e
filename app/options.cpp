#include <algorithm>
#include <iterator>

#include "app/arguments.h"
#include "app/commands.h"
#include "ui/features/practice/model/exercise_wording.h"
#include "ui/model/input/encoding.h"
#include "ui/model/language/language.h"
#include "ui/model/language/tr.h"
#include "ui/model/scene/choice_words.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {
namespace {

std::vector<Option> optionsOfScenes() {
    return {
        {"bits", "S", [] { return Tr::tr("bits or a polynomial; @PATH reads them from a text file"); }},
        {"hex", "S",
         [] { return Tr::tr("bytes in hex, a dump, or an array as a program writes it; also @PATH"); }},
        {"decimal", "S",
         [] { return Tr::tr("bytes as decimal numbers, with or without signs; also @PATH"); }},
        {"base64", "S", [] { return Tr::tr("bytes in base64; also @PATH"); }},
        {"word-order", "big|little",
         [] { return Tr::tr("the order of the bytes in 16-, 32- or 64-bit words"); }},
        {"reading", "WORDS",
         [] { return Tr::tr("which of several readings of the bytes is meant; a refusal names them"); }},
        {"text", "S", [] { return Tr::tr("text, as the bytes of its encoding"); }},
        {"encoding", "NAME",
         [] {
             return Tr::tr("of the text: one of %1; by default UTF-8").arg(encodingWords.all().join(", "));
         }},
        {"file", "PATH", [] { return Tr::tr("the raw bytes of a file"); }},
        {"generator", "G", [] { return Tr::tr("bits, a polynomial, or hex such as 0x1021"); }},
        {"width", "R",
         [] {
             return Tr::tr("the generator’s degree: for hex, for bits without the top term, or to recover");
         }},
        {"model", "NAME",
         [] { return Tr::tr("a standard CRC by name or alias, or a line of its parameters"); }},
        {"crc", "VALUE",
         [] { return Tr::tr("bytes as sent, such as C5 CD, or a number, such as 0xCDC5 or 52677"); }},
        {"crc-order", "big|little",
         [] {
             return Tr::tr(
                 "the order of the CRC’s bytes; by default little if the model reflects its output");
         }},
        {"length", "K",
         [] { return Tr::tr("the number of data bits; for an analysis also bytes, such as 1500B"); }},
        {"best", "", [] { return Tr::tr("rank all generators of the same degree"); }},
        {"chart", "KIND", [] { return Tr::tr("distance, weights, bursts, probability or experiment"); }},
        {"compare", "G;G", [] { return Tr::tr("up to three more generators or models for the chart"); }},
        {"x-range", "LOW:HIGH", [] { return Tr::tr("the part of the chart’s horizontal axis to show"); }},
        {"y-range", "LOW:HIGH", [] { return Tr::tr("the part of the chart’s vertical axis to show"); }},
        {"hide", "N;N", [] { return Tr::tr("the generators to hide, numbered from 1 as in the legend"); }},
        {"error", "E",
         [] { return Tr::tr("the bits to flip, as bits or a polynomial; x^0 is the last bit"); }},
        {"parity", "", [] { return Tr::tr("the word ends in a bit that makes the number of ones even"); }},
        {"data-bits", "K", [] { return Tr::tr("the bits that a parallel or a wide circuit takes at once"); }},
        {"steps", "", [] { return Tr::tr("show the working"); }},
        {"layout", "bracket|spanish|polish|sliding",
         [] { return Tr::tr("the paper layout; by default that of the language"); }},
        {"zero-rows", "show|skip", [] { return Tr::tr("whether rows of zeros are written out"); }},
        {"powers", "", [] { return Tr::tr("write the division in powers of x"); }},
        {"form", "FORM",
         [] {
             return Tr::tr(
                 "of the circuit: divider or premultiplied; for crclab circuit also parallel or wide");
         }},
        {"format", "FORMAT",
         [] {
             return Tr::tr("of a circuit: %1; of a program: %2")
                 .arg("text, verilog, vhdl, logisim, logisim-evolution", codeLanguageWords.all().join(", "));
         }},
        {"view", "VIEW", [] { return Tr::tr("a figure or a page: %1").arg(viewKeys().join(", ")); }},
        {"clock", "T",
         [] { return Tr::tr("the state after this clock, or end; by default the scene’s, or end"); }},
        {"scene", "N", [] { return Tr::tr("which scene of the lesson, from 1"); }},
        {"all-scenes", "", [] { return Tr::tr("the whole lesson, as PDF slides or a web page"); }},
        {"last-steps", "", [] { return Tr::tr("of the whole lesson, only each scene’s last step"); }},
        {"step", "line|clock|subtraction|byte|stage",
         [] { return Tr::tr("the size of a step; by default the scene’s, or one that gives a few dozen"); }},
        {"from", "T", [] { return Tr::tr("the clock that the steps start at"); }},
        {"to", "T", [] { return Tr::tr("the clock that the steps end at, or end"); }},
        {"theme", "light|dark|contrast", [] { return Tr::tr("the colours"); }},
        {"transparent", "", [] { return Tr::tr("leave the background transparent"); }},
        {"whole", "",
         [] { return Tr::tr("a page with all of each figure, instead of the window’s picture"); }},
        {"slides", "", [] { return Tr::tr("a PDF with one step a page"); }},
        {"testbench", "", [] { return Tr::tr("add a self-checking test bench to the hardware"); }},
    };
}

std::vector<Option> optionsOfCyclicCodes() {
    return {
        {"low-first", "",
         [] { return Tr::tr("every bit string, in and out, has its lowest power on the left"); }},
        {"product", "", [] { return Tr::tr("the codeword is the message times the generator"); }},
        {"preset", "BITS", [] { return Tr::tr("the register before clock 1"); }},
        {"mirror", "", [] { return Tr::tr("draw the circuit the other way round"); }},
        {"word-bits", "N",
         [] { return Tr::tr("the length of the cyclic codes whose generators are wanted"); }},
    };
}

std::vector<Option> optionsOfTools() {
    return {
        {"method", "METHOD",
         [] { return Tr::tr("one of %1; by default table").arg(methodWords.all().join(", ")); }},
        {"name", "NAME", [] { return Tr::tr("of the function, class or module; by default crc"); }},
        {"main", "", [] { return Tr::tr("add a program that prints the CRC of its standard input"); }},
        {"check", "S",
         [] {
             return Tr::tr("your own table, or your register after each bit or byte of INPUT; also @PATH");
         }},
        {"values", "table|bytes|bits|crc",
         [] { return Tr::tr("what those values are; by default whichever fits best"); }},
        {"only", "bad", [] { return Tr::tr("list only what has a bad CRC; the counts stay whole"); }},
        {"frames", "S",
         [] { return Tr::tr("one frame on each line, with its check value last; also @PATH"); }},
        {"part", "bits|table|bytes", [] { return Tr::tr("the part of the Code page"); }},
    };
}

std::vector<Option> optionsOfExercises() {
    return {
        {"exercise", "ID", [] { return Tr::tr("an exercise’s code, such as D2-04821"); }},
        {"kind", "KIND",
         [] { return Tr::tr("one of %1; by default division").arg(exerciseWords().all().join(", ")); }},
        {"answer", "A", [] { return Tr::tr("the answer to mark"); }},
        {"count", "N", [] { return Tr::tr("how many exercises each variant has"); }},
        {"seed", "S", [] { return Tr::tr("a number; the same one gives the same exercises"); }},
        {"kinds", "LIST",
         [] { return Tr::tr("some of %1; by default the first six").arg(exerciseWords().all().join(u',')); }},
        {"level", "1|2|3", [] { return Tr::tr("easy (by default), medium or hard"); }},
        {"variants", "V", [] { return Tr::tr("how many different sheets"); }},
        {"key", "", [] { return Tr::tr("add the answers"); }},
        {"key-only", "", [] { return Tr::tr("write the answer key without the worksheet"); }},
        {"no-codes", "",
         [] { return Tr::tr("leave the codes and the seed, which give the answers away, to the key"); }},
        {"even", "", [] { return Tr::tr("make each exercise equally long in every variant"); }},
        {"short-key", "",
         [] { return Tr::tr("a key of the table of answers alone, without worked solutions"); }},
        {"group", "variant|question",
         [] { return Tr::tr("what each of Moodle’s categories holds; by default a variant"); }},
        {"two-sided", "",
         [] { return Tr::tr("add blank pages, so that each variant starts a sheet of paper"); }},
        {"title", "T", [] { return Tr::tr("the worksheet’s heading"); }},
        {"paper", "a4|letter", [] { return Tr::tr("the size of the pages; by default A4"); }},
    };
}

std::vector<Option> optionsOfOutput() {
    return {
        {"size", "WxH", [] { return Tr::tr("the picture’s size in pixels"); }},
        {"output", "FILE", [] { return Tr::tr("the file to write"); }},
        {"lang", languageCodes().join(u'|'),
         [] { return Tr::tr("the language; by default that of the system"); }},
        {"json", "", [] { return Tr::tr("print one JSON object, never translated"); }},
        {"help", "", [] { return Tr::tr("show this help"); }},
        {"version", "", [] { return Tr::tr("show the version"); }},
    };
}

}  // namespace

const std::vector<Option>& allOptions() {
    static const std::vector<Option> options = [] {
        std::vector<Option> all = optionsOfScenes();
        std::ranges::copy(optionsOfCyclicCodes(), std::back_inserter(all));
        std::ranges::copy(optionsOfTools(), std::back_inserter(all));
        std::ranges::copy(optionsOfExercises(), std::back_inserter(all));
        std::ranges::copy(optionsOfOutput(), std::back_inserter(all));
        return all;
    }();
    return options;
}

}  // namespace crclab
